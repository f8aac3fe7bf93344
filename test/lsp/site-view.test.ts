import { expect, test } from 'vitest'
import { textWith } from '../site/build-site'
import { editorWith } from './client'

const post = (title, more = {}) => textWith({ title, template: 'post.gsp', ...more }, 'Words.')

const SITE = {
  'ssgBuilds.groovy': `build {}
build('live') {
  siteSpec { baseUrl = 'https://example.org/docs' }
  pages { page 'index', 'page/2/' }
}`,
  'assets/a.css': '',
  'data/team/leads.yaml': '- Ada',
  'data/unread.yaml': '- Bob',
  'pages/index.gsp': "<title>Tides &amp; more</title>${ texts['blurb.md'].render() } ${ texts*.title }",
  'pages/feed.xml.gsp': '<feed/>',
  'parts/top.ejs': '<%= data.team.leads %> <%= Date.now() %>',
  'parts/note.gsp': '',
  'templates/post.gsp':
    "${ parts['top.ejs'].render() }${ text.render() }<% if (text.frontMatter.note) out << parts['note.gsp'].render() %>",
  'texts/about/index.md': post('About', { note: 'yes' }),
  'texts/blurb.md': 'A blurb.',
  'texts/posts/day-10.md': post('Flood'),
  'texts/posts/day-9.md': post('Ebb'),
  'texts/posts/later.md': post('Neap', { draft: true }),
}

async function viewOf(files, initialize = {}) {
  const editor = await editorWith(files, initialize)
  const rowsBelow = (parent, build = 'default') =>
    editor.request('ssg/siteRows', { project: editor.uri('.'), build, parent })
  const shown = ({ label, description, severity }) => [label, description, severity].filter(Boolean).join(' | ')
  return { editor, rowsBelow, below: (...place) => expect.poll(async () => (await rowsBelow(...place)).map(shown)) }
}

test('it lists the pages by address, with titles and drafts, and the texts without a page', async () => {
  const { below, rowsBelow, editor } = await viewOf(SITE)
  await below().toEqual([
    '/ | Tides & more',
    'posts/ | 3 pages',
    'about/ | About',
    'feed.xml',
    'Texts without a page | 1',
    'Templates and parts | 3',
  ])
  await below('folder:posts/').toEqual(['day-9.html | Ebb', 'day-10.html | Flood', 'later.html | draft · Neap'])
  await below('group:Texts without a page').toEqual(['texts/blurb.md | in 1 page'])
  await below('folder:page/', 'live').toEqual(['2/ | Tides & more'])
  expect((await rowsBelow(undefined, 'live')).find(({ label }) => label === 'feed.xml')).toMatchObject({
    source: { uri: editor.uri('pages/feed.xml.gsp') },
    preview: { address: 'docs/feed.xml?ssg-plain', build: 'live' },
  })
})

test('a page unfolds into what has really made it, and each of those into its pages', async () => {
  const { below, editor } = await viewOf(SITE)
  await below('page:posts/day-9.html').toEqual([
    'texts/posts/day-9.md',
    'templates/post.gsp | in 4 pages',
    'parts/top.ejs | in 4 pages',
    'data/team/leads.yaml | in 3 pages',
  ])
  await below('page:index.html').toEqual(['pages/index.gsp', 'texts/blurb.md', 'The front matter of other texts'])
  // A draft is not rendered, so it counts for all that its template names.
  await below(`file:${editor.folder}/parts/note.gsp`).toEqual(['/about/ | About', '/posts/later.html | draft · Neap'])
})

test('it follows edits, and shows a failure at the page that has it', async () => {
  const { below, editor } = await viewOf(SITE)
  await below().toContain('/ | Tides & more')
  const changed = new Promise((resolve) => editor.connection.onNotification('ssg/siteChanged', resolve))
  await editor.type('parts/note.gsp', '\n${ text.title.substring(9) }')
  await editor.type('texts/posts/day-9.md', post('Low water') + ' [Gone](gone.html)')
  expect(await changed).toEqual({ project: editor.uri('.') })
  await below().toEqual(expect.arrayContaining(['about/ | 1 problem · About | error', 'posts/ | 3 pages | warning']))
  await below('page:about/index.html').toContainEqual(expect.stringMatching(/ \| note.gsp:2 \| error$/))
  await below('folder:posts/').toContain('day-9.html | 1 problem · Low water | warning')
})

test('it has redirects, names a failure of the script, and forgets the last run once there are no more', async () => {
  const script = 'allBuilds { urls { redirects = true } }'
  const { below, editor } = await viewOf({
    ...SITE,
    'ssgBuilds.groovy': script,
    'texts/a.md': post('A', { aliases: '[old]' }),
  })
  await below().toContain('old/ | This page has moved')
  await editor.type('ssgBuilds.groovy', 'allBuilds {')
  await below().toContainEqual(expect.stringMatching(/never closed.* \| ssgBuilds.groovy:1 \| error$/))
  await editor.notify('workspace/didChangeConfiguration', { settings: { ssg: { checkByRunning: false } } })
  await editor.type('pages/new.gsp', '')
  await below().toEqual(expect.arrayContaining(['/', 'new.html']))
})

test('without trust, it shows what the sources say', async () => {
  const { below } = await viewOf(SITE, { initializationOptions: { isTrusted: false } })
  await below('folder:posts/').toEqual(['day-9.html | Ebb', 'day-10.html | Flood', 'later.html | draft · Neap'])
  await below('page:posts/day-9.html').toEqual([
    'texts/posts/day-9.md',
    'templates/post.gsp | in 4 pages',
    'parts/top.ejs | in 4 pages',
    'parts/note.gsp | in 4 pages',
  ])
})
