/** The pages at the old addresses of texts. They are no tasks, so that no list of a site's pages has them. */
import { normalizeTarget } from '../../output/output'
import { decode, FULL_URL } from '../../site/links/link-paths'
import type { RenderResult } from '../../site/rendering/render-page'
import { traceRender, type TracedRender } from '../../site/rendering/traced-render'
import { encodeFileName, UrlBuilder } from '../../site/rendering/url-builder'
import type { Build } from '../../site/running/build'
import type { ProblemAt, SiteHost } from '../../site/running/site-host'
import type { Text } from '../../site/sources/text'
import { aliasTarget } from '../../site/tasks/target-paths'
import { hashOf } from '../../source/hash'
import { escapeHtml } from '../../source/html-escapes'
import { errorAt, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import type { PlannedPage } from '../project'
import type { TargetClaims } from './target-claims'

class Redirect implements PlannedPage {
  readonly sourceFile = undefined
  readonly templateFile = undefined

  constructor(
    readonly sourcePath: string,
    readonly targetPath: string,
    readonly place: Place,
    private readonly html: string,
  ) {}

  render(): RenderResult {
    return { html: this.html, problems: [], reads: '', used: [] }
  }

  trace(): TracedRender {
    return traceRender(() => this.render())
  }

  stampFor(): string {
    return hashOf(this.html)
  }

  abandon(problemAt: ProblemAt): Problem {
    return problemAt(this.place)
  }
}

/** @param claims has all other targets, which an alias gives way to */
export function planRedirects(
  host: SiteHost,
  build: Build,
  texts: readonly Text[],
  claims: TargetClaims,
): PlannedPage[] {
  if (!build.urls.has('redirects')) return []
  return texts.flatMap((text) => {
    const page = build.tasks.targetOf(text)
    const aliases = page === undefined ? [] : (text.frontMatter.entryOf('aliases')?.list ?? [])
    const taken = new Set([page])
    return aliases.flatMap((alias) => {
      const place = placeOfAlias(text, alias)
      const targetPath =
        FULL_URL.test(alias) || /[?#]/.test(alias) ? undefined : normalizeTarget(aliasTarget(decode(alias)))
      if (targetPath === undefined) {
        const message = `'${alias}' is no path in the site, so no page can stand there. Write it as in '/old/name/'.`
        host.report(errorAt(place, 'invalid-alias', message))
      }
      if (targetPath === undefined || page === undefined || alias === '' || taken.has(targetPath)) return []
      taken.add(targetPath)
      const owner = claims.ownerOf(targetPath)
      if (owner) {
        const message = `This alias is taken: '${owner.origin}' has the target '${targetPath}' already.`
        host.report({
          ...errorAt(place, 'invalid-alias', message),
          notes: [{ message: 'the first is at', place: owner.place }],
        })
      }
      const isFree = !owner && claims.add({ targetPath, place, origin: host.shown(text.file.path) })
      return isFree ? [new Redirect(text.path, targetPath, place, htmlOf(new UrlBuilder(build, targetPath), page))] : []
    })
  })
}

function placeOfAlias({ frontMatter }: Text, alias: string): Place {
  const { file, span } = frontMatter.placeOf('aliases')
  const start = span.start + file.textOf(span).indexOf(alias)
  return file.at(start < span.start ? span : { start, end: start + alias.length })
}

function htmlOf(urls: UrlBuilder, page: string): string {
  const [link, canonical] = [urls.relative(encodeFileName(page)), urls.absolute(encodeFileName(page))].map(escapeHtml)
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>This page has moved</title>
  <link rel="canonical" href="${FULL_URL.test(canonical) ? canonical : link}">
  <meta http-equiv="refresh" content="0; url=${link.replaceAll('&#39;', '%27')}">
</head>
<body><a href="${link}">This page has moved.</a></body>
</html>
`
}
