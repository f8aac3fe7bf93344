import { PreviewSite } from '../../server/src/preview/preview-site'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'

export const SILENT = { print() {}, printError() {}, log() {} }

/** The preview of a site in memory, which is a map of path to text. */
export function previewOf(files, { prefix = '/', onRunning = undefined } = {}) {
  const entries = Object.entries({ 'ssgBuilds.groovy': '', ...files })
  const fileSystem = new MemoryFileSystem(Object.fromEntries(entries.map(([path, text]) => [`/site/${path}`, text])))
  const site = new PreviewSite({ root: '/site', fileSystem, console: SILENT }, onRunning)
  const answer = (address, more = {}) => site.answer({ address, build: 'default', prefix, showsTexts: true, ...more })
  return {
    answer,
    fileSystem,
    /** Without the markers. */
    html: (address) => answer(address).view.html.replace(/ data-ssg="\d+"/g, ''),
    addressFor: (path, current) => site.addressFor('default', `/site/${path}`, current),
    edit(path, text) {
      fileSystem.set(`/site/${path}`, text)
      site.changed([`/site/${path}`])
    },
  }
}
