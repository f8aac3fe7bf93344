/** All that a template sees. Rendering, completion, hover and checks read this one table. */
import { Logger } from '../../groovy/library/language/logging'
import { nativeClosure } from '../../groovy/runtime/closure'
import type { GroovyMap } from '../../groovy/runtime/collections'
import { stringOf } from '../../groovy/runtime/display'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import type { Value } from '../../groovy/runtime/value'
import { escapeHtml } from '../../source/html-escapes'
import { lazy } from '../../source/lazy'
import { convertMarkdown } from '../../texts/markdown/markdown-body'
import type { Input } from '../inputs/input'
import { currentSiteHost } from '../running/calls'
import { LazyMap, pageCopyOf } from '../running/page-copies'
import {
  HtmlTaskClass,
  ModelToHtmlTaskClass,
  PageToHtmlTaskClass,
  TextToHtmlTaskClass,
  type HtmlTask,
} from '../tasks/html-tasks'
import { TaskClass } from '../tasks/task'
import { htmlOfAsciiDoc } from './asciidoc-strings'
import { ModelCollection, TASK_TYPES, TaskCollection, TextCollection } from './site-collections'
import { TAG_BUILDER } from './tag-builder'
import { UrlBuilder } from './url-builder'

interface TemplateVariable {
  readonly name: string
  /** In the notation of `groovy/runtime/signature.ts`. */
  readonly type: string
  readonly documentation: string
  readonly isOnlyInParts?: boolean
  /** `undefined` where each template of a page has a value of its own. */
  readonly valueFor?: (task: HtmlTask) => Value
}

function textFunction(transform: (text: string) => string): Value {
  return nativeClosure(1, (value = null) => (value === null ? '' : transform(stringOf(value))))
}

function recordedCopyOf(map: GroovyMap, input: Input): Value {
  return new LazyMap(map, (value) => {
    currentSiteHost().activity.reads?.note(input)
    return pageCopyOf(value)
  })
}

/** Groovy finds these classes by itself, but EJS has no imports. */
function taskClassVariable(type: GroovyClass): TemplateVariable {
  const name = type.simpleName
  return { name, type: `Class<${name}>`, documentation: 'A class for `tasks.byType`.', valueFor: () => type }
}

export const templateVariables = lazy((): readonly TemplateVariable[] => [
  {
    name: 'siteSpec',
    type: 'SiteSpec',
    documentation: 'The title and the address of the site.',
    valueFor: ({ build }) => build.siteSpec,
  },
  {
    name: 'globals',
    type: 'Map<String, Object>',
    documentation: 'What the `globals` blocks of the build set.',
    valueFor: ({ build }) => recordedCopyOf(build.globals, 'globals'),
  },
  {
    name: 'data',
    type: 'Map<String, Object>',
    documentation: 'The JSON, YAML, TOML, CSV and TSV files of `data/`: `data/team.yaml` is `data.team`.',
    valueFor: ({ build }) => recordedCopyOf(build.data, 'data'),
  },
  {
    name: 'sourcePath',
    type: 'String',
    documentation: "The path of the text or page that is being rendered, or a model's name.",
    valueFor: (task) => task.sourcePath,
  },
  {
    name: 'targetPath',
    type: 'String',
    documentation: 'The path in the output of the page that is being rendered.',
    valueFor: (task) => task.targetPath,
  },
  {
    name: 'text',
    type: 'Text?',
    documentation: 'The text that is being rendered. Null when the page is not made from one.',
    valueFor: (task) => task.text,
  },
  {
    name: 'texts',
    type: 'EmbeddableTextsCollection',
    documentation: "All texts, sorted by path. `texts['a.md']` finds one.",
    valueFor: ({ sources }) => new TextCollection(sources),
  },
  {
    name: 'models',
    type: 'ModelCollection',
    documentation: 'The models that the script provides.',
    valueFor: ({ sources }) => new ModelCollection(sources),
  },
  {
    name: 'tasks',
    type: 'TaskCollection',
    documentation: 'All tasks of the build, and so all its pages.',
    valueFor: ({ build }) => new TaskCollection(build),
  },
  {
    name: 'taskTypes',
    type: 'TaskTypeContainer',
    documentation: 'The arguments of `tasks.findAllByType`.',
    valueFor: () => TASK_TYPES,
  },
  {
    name: 'parts',
    type: 'Map<String, EmbeddablePart>',
    documentation: "The parts by path, as in `parts['head.gsp'].render(title: 'Home')`.",
  },
  {
    name: 'binding',
    type: 'Map<String, Object>',
    documentation: 'The map that was passed to `render`.',
    isOnlyInParts: true,
  },
  { name: 'out', type: 'PrintWriter', documentation: '`out << value` writes into the page.' },
  {
    name: 'urlBuilder',
    type: 'UrlBuilder',
    documentation: 'Makes links from this page to paths in the output.',
    valueFor: ({ build, targetPath }) => new UrlBuilder(build, targetPath),
  },
  {
    name: 'tagBuilder',
    type: 'TagBuilder',
    documentation: "Makes any HTML tag, as in `tagBuilder.a(href: 'x.html', 'Label')`.",
    valueFor: () => TAG_BUILDER,
  },
  {
    name: 'logger',
    type: 'Logger',
    documentation: 'Writes to the log of the build.',
    valueFor: lazy(() => new Logger('ssg')),
  },
  {
    name: 'escape',
    type: '{Object -> String}',
    documentation: "The value with `&`, `<`, `>` and quotes escaped for HTML and XML; `''` for null.",
    valueFor: lazy(() => textFunction(escapeHtml)),
  },
  {
    name: 'markdown',
    type: '{Object -> String}',
    documentation: "The HTML for a string of Markdown; `''` for null.",
    valueFor: ({ build }) => textFunction((source) => convertMarkdown(source, build.markdown).html),
  },
  {
    name: 'asciidoc',
    type: '{Object -> String}',
    documentation: "The HTML for a string of AsciiDoc; `''` for null.",
    valueFor: ({ build }) => textFunction((source) => htmlOfAsciiDoc(source, build)),
  },
  ...[TaskClass, HtmlTaskClass, TextToHtmlTaskClass, PageToHtmlTaskClass, ModelToHtmlTaskClass].map(taskClassVariable),
])
