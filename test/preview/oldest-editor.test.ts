import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { SiteUrls } from '../../server/src/preview/site-urls'
import { checked } from '../analysis/site-with'

// The language server runs on the editor's Node.js. That of VS Code 1.91 is 20.9, and `URL.parse` came with 20.18.
beforeEach(() => {
  vi.spyOn(URL, 'parse').mockImplementation(() => {
    throw new TypeError('URL.parse is not a function')
  })
})
afterEach(() => vi.restoreAllMocks())

test('leads the links of a site to the preview without URL.parse', () => {
  const urls = new SiteUrls('https://example.org/garden', '/')
  expect(urls.localize('https://example.org/garden/a.html')).toBe('/garden/a.html')
})

test('finds dead links without URL.parse', () => {
  expect(checked({ 'pages/a.gsp': '<a href="b.html">b</a>' })).toEqual(['pages/a.gsp:1 dead-link'])
})
