/** Reads the library's members from the signatures that dispatch reads too. */
import { arrayClassOf, ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { CONSTRUCTOR, type Method } from '../runtime/members'
import { classInSignature } from '../runtime/registry'
import { isTypeVariable, parseSignatureType, type SignatureType } from '../runtime/signature'
import type { Declarations, Member } from './member'
import { instanceOf, UNKNOWN, type InstanceType, type Type } from './type'

export function libraryDeclarationsOf(type: GroovyClass): Declarations {
  const generic = type.genericSupertypes.map(parseSignatureType)
  const supertypeOf = (of: GroovyClass): InstanceType => {
    const written = generic.find(({ name }) => name === of.name)?.typeArguments ?? []
    return { kind: 'instance', of, typeArguments: written.map((argument) => typeInSignature(argument, type)) }
  }
  return {
    typeParameters: type.typeParameters,
    supertypes: [...(type.superclass ? [type.superclass] : []), ...type.interfaces].map(supertypeOf),
    members: [...type.methods.values()].flat().flatMap((method) => membersFor(method, type)),
    isOpen: false,
  }
}

function membersFor({ name, isStatic, signature, documentation, propertyName }: Method, owner: GroovyClass): Member[] {
  const parameters = (signature?.parameters ?? []).map((parameter) => ({
    ...parameter,
    type: typeInSignature(parameter.type, owner),
  }))
  const method: Member = {
    form: name === CONSTRUCTOR ? 'constructor' : 'method',
    name,
    owner,
    isStatic,
    parameters,
    type: signature ? typeInSignature(signature.result, owner) : UNKNOWN,
    signature: signature?.text ?? name,
    documentation,
    isAccessor: propertyName !== undefined,
  }
  if (propertyName === undefined || !name.startsWith('get')) return [method]
  return [method, { ...method, form: 'property', name: propertyName, isAccessor: false }]
}

/** @param owner where several classes share a name, the one nearest to this is meant */
export function typeInSignature(written: SignatureType, owner: GroovyClass): Type {
  const { name, dimensions, closureParameters, closureDelegate } = written
  const inner = (each: SignatureType): Type => typeInSignature(each, owner)
  const typeArguments = written.typeArguments.map(inner)
  if (closureParameters) {
    const delegate = closureDelegate && inner(closureDelegate)
    return { kind: 'closure', parameters: closureParameters.map(inner), result: typeArguments[0] ?? UNKNOWN, delegate }
  }
  const type = isTypeVariable(name) ? ObjectClass : classInSignature(name, owner)
  if (dimensions > 0) {
    return instanceOf(arrayClassOf(type, dimensions), [inner({ ...written, dimensions: dimensions - 1 })])
  }
  return isTypeVariable(name) ? { kind: 'variable', name } : instanceOf(type, typeArguments)
}
