/** What the preview asks of its worker. */
import type { Answer, PageValues, Question, ResourceState, Viewpoint } from '../../preview/answers'
import { PreviewSite } from '../../preview/preview-site'
import type { SiteOverview } from '../../preview/protocol'
import type { ScriptOptions } from '../../site/running/project-options'
import type { Problem } from '../../source/problem'
import type { JobContext } from './job'

/** Those of the script stay the same for the life of a worker. */
export type PreviewOptions = ScriptOptions & { readonly recordsValues: boolean }

type Input<Details> = Details & { readonly options: PreviewOptions; readonly build: string }

/** Its events name the file that is running. */
type Context = JobContext<string>

let site: PreviewSite | undefined

function siteFor({ options }: Input<unknown>, { project, emit }: Context): PreviewSite {
  if (site?.options.recordsValues === options.recordsValues) return site
  if (!site) project.onDidChange((paths) => site?.changed(paths))
  const { root, fileSystem, console } = project
  return (site = new PreviewSite({ ...options, root, fileSystem, console }, emit))
}

export const PREVIEW_JOBS = {
  previewAnswer: (input: Input<Question>, context: Context): Answer => siteFor(input, context).answer(input),

  previewStates: (input: Input<Viewpoint & { addresses: readonly string[] }>, context: Context): ResourceState[] =>
    siteFor(input, context).statesOf(input, input.addresses),

  previewAddress: (input: Input<{ path: string; current: string | undefined }>, context: Context): string =>
    siteFor(input, context).addressFor(input.build, input.path, input.current),

  previewValues: (input: Input<{ address: string; path: string }>, context: Context): PageValues =>
    siteFor(input, context).valuesIn(input.build, input.address, input.path),

  previewOverview: (input: Input<unknown>, context: Context): SiteOverview =>
    siteFor(input, context).overview(input.build),

  previewProblems: (input: Input<unknown>, context: Context): readonly Problem[] =>
    siteFor(input, context).problemsOf(input.build),
}
