import { expect, test } from 'vitest'
import { nameOfPage, readable } from '../../client/src/preview/addresses'
import { pathInProject } from '../../client/src/project-paths'

test.each([
  ['file:///home/site', 'file:///home/site/texts/a.md', 'texts/a.md'],
  ['file:///home/site/', 'file:///home/site', ''],
  ['file:///home/site', 'file:///home/site2/a.md', undefined],
  ['file:///home/site', 'untitled:/home/site/a.md', undefined],
  ['file:///', 'file:///a.md', 'a.md'],
  ['file:///s%20%231', 'file:///s%20%231/100%25%20%E6%97%A5.md', '100% 日.md'],
  ['file:///C:/Sites', 'file:///c%3A/Sites/texts/a.md', 'texts/a.md'],
  ['file:///c%3A/', 'file:///C:/a.md', 'a.md'],
  ['file:///c%3A/Sites', 'file:///d%3A/Sites/a.md', undefined],
  ['file://HOST/share', 'file://host/share/a.md', 'a.md'],
])('in %s, %s is %j', (project, file, path) => {
  expect(pathInProject(project, file)).toBe(path)
})

test.each([
  ['', '', 'index.html'],
  ['posts/a%20%231.html#top', 'posts/a #1.html#top', 'a #1.html'],
  ['posts/frost/index.html', 'posts/frost/index.html', 'frost'],
  ['feed.xml?ssg-plain', 'feed.xml', 'feed.xml'],
  ['50%.html', '50%.html', '50%.html'],
])('the address %j reads %j, and its tab is named %j', (address, shown, name) => {
  expect([readable(address), nameOfPage(address)]).toEqual([shown, name])
})
