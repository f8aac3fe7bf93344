/** Annotations have no members here. The compiler acts on the first group, and the second only guides Groovy's. */
import { defineEnum } from '../../runtime/enums'
import { defineClass } from '../../runtime/registry'

const EFFECTIVE: Record<string, string> = {
  'groovy.transform.AutoClone': 'Adds `clone()`.',
  'groovy.transform.BaseScript': 'Makes the type of the variable the base class of the script.',
  'groovy.transform.Canonical': 'ToString, EqualsAndHashCode and TupleConstructor together.',
  'groovy.transform.EqualsAndHashCode': 'Adds `equals` and `hashCode` over the properties.',
  'groovy.transform.Field': 'Makes a variable of a script visible to its methods.',
  'groovy.transform.Immutable': 'Makes the properties final, and adds constructors, `equals` and `toString`.',
  'groovy.transform.InheritConstructors': 'Adds the constructors of the superclass.',
  'groovy.transform.MapConstructor': 'Adds a constructor that takes named arguments.',
  'groovy.transform.Memoized': 'Makes a method remember its results.',
  'groovy.transform.NamedVariant': 'Lets a method take its parameters by name as well.',
  'groovy.transform.NullCheck': 'Makes methods and constructors refuse null.',
  'groovy.transform.RecordOptions': 'Chooses the methods that a record gets.',
  'groovy.transform.Sortable': 'Adds `compareTo` over the properties.',
  'groovy.transform.ToString': 'Adds a `toString` that lists the properties.',
  'groovy.transform.TupleConstructor': 'Adds a constructor that takes the properties in order.',
  'groovy.transform.builder.Builder': 'Adds a `builder()` with one method for each property.',
  'groovy.lang.Category': 'Makes the methods of a class extensions of another, for `use`.',
  'groovy.lang.Delegate': "Gives the class the methods of a field's type.",
  'groovy.lang.Lazy': 'Computes a field when it is first read.',
  'groovy.lang.Singleton': 'Adds the one `instance`.',
  ...Object.fromEntries(
    ['Slf4j', 'Log', 'Log4j', 'Log4j2', 'Commons'].map((name) => [`groovy.util.logging.${name}`, 'Adds a `log`.']),
  ),
}

const IGNORED: Record<string, string> = {
  'java.lang': 'Override Deprecated SuppressWarnings FunctionalInterface SafeVarargs',
  'java.lang.annotation': 'Retention Target Documented Inherited',
  'groovy.lang': 'DelegatesTo DelegatesTo$Target',
  'groovy.transform': `CompileStatic CompileDynamic TypeChecked PackageScope Synchronized TailRecursive Internal NamedParam
    Generated SelfType AutoFinal KnownImmutable Sealed NonSealed WithReadLock WithWriteLock Final`,
  'groovy.transform.stc': 'ClosureParams POJO',
  'javax.annotation': 'Nullable Nonnull',
  'org.jetbrains.annotations': 'Nullable NotNull',
}

for (const [name, documentation] of Object.entries(EFFECTIVE)) defineClass(name, documentation, { form: 'annotation' })

for (const [packageName, names] of Object.entries(IGNORED)) {
  for (const name of names.split(/\s+/)) {
    defineClass(`${packageName}.${name}`, 'Has no effect here.', { form: 'annotation' })
  }
}

for (const hint of ['SimpleType', 'FromString', 'FirstParam', 'SecondParam', 'ThirdParam', 'MapEntryOrKeyValue']) {
  defineClass(`groovy.transform.stc.${hint}`, 'A hint for `@ClosureParams`, which has no effect here.')
}
defineClass('groovy.transform.builder.DefaultStrategy', 'Makes `@Builder` add a `builder()`.')
defineClass('groovy.transform.builder.SimpleStrategy', 'Makes `@Builder` add setters that can be chained.')
defineEnum('groovy.transform.TypeCheckingMode', 'An option of `@TypeChecked`.', ['PASS', 'SKIP'])
defineEnum('java.lang.annotation.RetentionPolicy', 'An option of `@Retention`.', ['SOURCE', 'CLASS', 'RUNTIME'])
defineEnum('java.lang.annotation.ElementType', 'An option of `@Target`.', ['TYPE', 'FIELD', 'METHOD', 'PARAMETER'])
