import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { builtInClass } from '../../groovy/runtime/registry'
import { joinShapes } from '../../groovy/types/join'
import { briefly } from '../../groovy/types/literals'
import { shapeWith } from '../../groovy/types/shapes'
import { STRING, type InstanceType, type Key, type Shape } from '../../groovy/types/type'
import { TextClass } from '../../site/sources/text'
import { firstOf, isTyped, type TextGroup } from '../index/text-index'

const MAX_PLACES = 50
const MAX_SAMPLES = 4

export function frontMatterKeyOf({ texts, keys }: TextGroup, name: string): Key | undefined {
  const use = keys.get(name)
  if (!use) return undefined
  const first = firstOf(use.entries, MAX_PLACES)
  const samples = first.map(([text, { list }]) => ({
    text: briefly(list.map((item) => `'${item}'`).join(', ')),
    label: text.ownFrontMatter.entries.has(name) ? text.name : 'defaults',
  }))
  return {
    name,
    type: STRING,
    places: first.filter(([, entry]) => isTyped(entry)).map(([{ file }, { keySpan }]) => file.at(keySpan)),
    samples: samples
      .filter(({ text }, index) => samples.findIndex((other) => other.text === text) === index)
      .slice(0, MAX_SAMPLES),
    documentation: texts.size > 1 ? `Front matter of ${use.entries.size} of ${texts.size} texts.` : 'Front matter.',
  }
}

/** Without any text there is nothing to hold a key against. */
function shapeOfGroup(group: TextGroup): Shape {
  return {
    subjects: [{ kind: 'frontMatter', owner: group.id }],
    isComplete: group.texts.size > 0,
    otherKeys: STRING,
    names: () => [...group.keys.keys()],
    key: (name) => frontMatterKeyOf(group, name),
  }
}

export function frontMatterOf(groups: readonly TextGroup[]): InstanceType {
  const of = builtInClass('com.jessebrault.ssg.text.FrontMatter') as GroovyClass
  return { kind: 'instance', of, typeArguments: [], shape: joinShapes(groups.map(shapeOfGroup)) }
}

/** A text that is one of these groups'. */
export function textOf(groups: readonly TextGroup[]): InstanceType {
  const shape = shapeWith([{ name: 'frontMatter', type: frontMatterOf(groups), places: [], samples: [] }], false)
  return { kind: 'instance', of: TextClass, typeArguments: [], shape }
}
