import { window } from 'vscode'
import type { SiteOverview } from '../../../server/src/preview/protocol'

/** Gives the page's address. */
export async function pickPage(overview: Promise<SiteOverview>): Promise<string | undefined> {
  const items = overview.then(({ pages }) =>
    pages
      .map(({ address, targetPath, source }) => ({ address, label: targetPath, description: source }))
      .sort((a, b) => depthOf(a.label) - depthOf(b.label) || a.label.localeCompare(b.label, 'en', { numeric: true })),
  )
  return (await window.showQuickPick(items, { placeHolder: 'Which page?', matchOnDescription: true }))?.address
}

export async function pickBuild(overview: Promise<SiteOverview>): Promise<string | undefined> {
  const items = overview.then(({ build, builds }) =>
    builds.map((label) => ({ label, description: label === build ? 'shown now' : undefined })),
  )
  return (await window.showQuickPick(items, { placeHolder: 'Which build to preview?' }))?.label
}

function depthOf(path: string): number {
  return path.split('/').length
}
