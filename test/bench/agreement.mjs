import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Each tool lists the posts of the index in an order of its own. */
function formOfIndex(html) {
  return html
    .split(/(?=<a )|(?<=<\/a>)/)
    .map((piece) => piece.trim())
    .sort()
}

function pagesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .sort()
}

/** Two parsers differ in corners of real Markdown, so this only holds that nearly all pages have nearly all words. */
export function requireLikePages(folder, otherFolder) {
  const paths = pagesIn(folder)
  assert.deepEqual(pagesIn(otherFolder), paths)
  const alike = paths.filter((path) => {
    const [ours, theirs] = [folder, otherFolder].map(
      (each) => readFileSync(join(each, path), 'utf8').replace(/<[^>]*>|&#?\w+;|\W/g, '').length,
    )
    return Math.abs(ours - theirs) <= theirs / 50
  })
  assert(alike.length > 0.98 * paths.length, `Only ${alike.length} of ${paths.length} pages are alike in ${folder}.`)
}

/** Throws unless the folders have the same pages. Hugo signs its index with a `generator` tag, which is left aside. */
export function requireSamePages(folder, otherFolder) {
  const paths = pagesIn(folder)
  assert(paths.length > 0, `There are no pages in ${folder}.`)
  assert.deepEqual(pagesIn(otherFolder), paths)
  for (const path of paths) {
    const [ours, theirs] = [folder, otherFolder].map((each) => {
      const html = readFileSync(join(each, path), 'utf8').replace(/\s*<meta name="generator"[^>]*>/, '')
      return path === 'index.html' ? formOfIndex(html) : html
    })
    assert.deepEqual(theirs, ours)
  }
}
