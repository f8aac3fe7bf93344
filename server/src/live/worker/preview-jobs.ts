/** What the preview asks of its worker. */
import type { Answer, Question, ResourceState, Viewpoint } from '../../preview/answers'
import { PreviewSite } from '../../preview/preview-site'
import type { SiteOverview } from '../../preview/protocol'
import type { ScriptOptions } from '../../site/running/project-options'
import type { Problem } from '../../source/problem'
import type { JobContext } from './job'

/** The options stay the same for the life of a worker. */
type Input<Details> = Details & { readonly options: ScriptOptions; readonly build: string }

/** Its events name the file that is running. */
type Context = JobContext<string>

let site: PreviewSite | undefined

function siteFor({ options }: Input<unknown>, { project, emit }: Context): PreviewSite {
  if (site) return site
  const { root, fileSystem, console } = project
  site = new PreviewSite({ ...options, root, fileSystem, console }, emit)
  project.onDidChange((paths) => site?.changed(paths))
  return site
}

export const PREVIEW_JOBS = {
  previewAnswer: (input: Input<Question>, context: Context): Answer => siteFor(input, context).answer(input),

  previewStates: (input: Input<Viewpoint & { addresses: readonly string[] }>, context: Context): ResourceState[] =>
    siteFor(input, context).statesOf(input, input.addresses),

  previewAddress: (input: Input<{ path: string; current: string | undefined }>, context: Context): string =>
    siteFor(input, context).addressFor(input.build, input.path, input.current),

  previewOverview: (input: Input<unknown>, context: Context): SiteOverview =>
    siteFor(input, context).overview(input.build),

  previewProblems: (input: Input<unknown>, context: Context): readonly Problem[] =>
    siteFor(input, context).problemsOf(input.build),
}
