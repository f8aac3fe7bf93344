import { Primitive } from '../../runtime/core-classes'
import { instantiate } from '../../runtime/instantiation'
import { accessorName, type Field } from '../../runtime/members'
import { readField, writeField } from '../../runtime/properties'
import type { Value } from '../../runtime/value'
import { annotationOf } from '../annotations'
import { parameter, type ClassAssembly, type Pending } from '../class-assembly'
import { fieldDeclarationsOf, isProperty } from '../link-classes'
import type { SourcePieces } from '.'

export function addAccessors(assembly: ClassAssembly, pieces: SourcePieces): void {
  const { type, definition } = assembly
  for (const declaration of fieldDeclarationsOf(definition)) {
    const field = type.fields.get(declaration.name.text)
    const isLazy = annotationOf(declaration, 'Lazy') !== undefined
    if (!field || !(isProperty(declaration) || isLazy)) continue
    const { name, isStatic } = field
    const options = { isStatic, propertyName: name }
    const firstValue = isLazy && declaration.value ? pieces.valueOf(declaration.value, isStatic) : undefined
    const read = isLazy ? lazyReader(field, firstValue) : (self: Value) => readField(self, field)
    const hasGetter = assembly.hasAny(accessorName('get', name), 0) || assembly.hasAny(accessorName('is', name), 0)
    if (!hasGetter) assembly.generate(accessorName('get', name), [], read, options)
    if (!hasGetter && field.type === Primitive.boolean) assembly.generate(accessorName('is', name), [], read, options)
    if (type.form === 'record' && !isStatic) assembly.generate(name, [], read)
    if (field.isFinal || isLazy) continue
    const write = (self: Value, value: Value): void => void writeField(self, field, value)
    assembly.generate(accessorName('set', name), [parameter('value', field.type)], write, options)
  }
}

function lazyReader(field: Field, firstValue: Pending | undefined): (self: Value) => Value {
  return (self) =>
    readField(self, field) ??
    writeField(self, field, firstValue ? (firstValue()(self) ?? null) : instantiate(field.type, []))
}
