import { declare, staticMethod } from '../../runtime/declare'
import { defineEnum, type EnumConstant } from '../../runtime/enums'
import { defineClass } from '../../runtime/registry'

const NormalizerClass = defineClass('java.text.Normalizer', 'Joins letters with their accents, or sets them apart.')
defineEnum('java.text.Normalizer$Form', 'A normal form of Unicode.', ['NFD', 'NFC', 'NFKD', 'NFKC'])

declare(NormalizerClass, () => [
  staticMethod(
    'String normalize(CharSequence text, Normalizer.Form form)',
    'The text in that form.',
    (text: string, form: EnumConstant) => text.normalize(form.name),
  ),
  staticMethod(
    'boolean isNormalized(CharSequence text, Normalizer.Form form)',
    'Whether the text is in that form.',
    (text: string, form: EnumConstant) => text.normalize(form.name) === text,
  ),
])
