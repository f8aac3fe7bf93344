import { PreviewSite } from '../../server/src/preview/preview-site'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'

export const SILENT = { print() {}, printError() {}, log() {} }

/** The preview of a site in memory, which is a map of path to text. */
export function previewOf(files, { root = '/site', prefix = '/', onRunning = undefined, recordsValues = false } = {}) {
  const entries = Object.entries({ 'ssgBuilds.groovy': '', ...files })
  const fileSystem = new MemoryFileSystem(Object.fromEntries(entries.map(([path, text]) => [`${root}/${path}`, text])))
  const site = new PreviewSite({ root, fileSystem, console: SILENT, recordsValues }, onRunning)
  const answer = (address, more = {}) => site.answer({ address, build: 'default', prefix, showsTexts: true, ...more })
  return {
    answer,
    fileSystem,
    /** Without the markers. */
    html: (address) => answer(address).view.html.replace(/ data-ssg="\d+"/g, ''),
    addressFor: (path, current) => site.addressFor('default', `${root}/${path}`, current),
    valuesIn: (path, address) => site.valuesIn('default', address, `${root}/${path}`),
    edit(path, text) {
      fileSystem.set(`${root}/${path}`, text)
      site.changed([`${root}/${path}`])
    },
  }
}
