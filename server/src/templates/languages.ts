import { ejsLanguage } from './ejs/ejs-language'
import { gspLanguage } from './gsp/gsp-language'
import { markupLanguage } from './markup/markup-language'
import { languageAmong, type TemplateLanguage } from './template'

export function templateLanguages(): readonly TemplateLanguage[] {
  return [gspLanguage, ejsLanguage, markupLanguage]
}

/** `undefined` when the file is no template. */
export function languageOf(path: string): TemplateLanguage | undefined {
  return languageAmong(templateLanguages(), path)
}
