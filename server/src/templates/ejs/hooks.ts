import { lookIfDue } from '../../groovy/runtime/memory-watch'
import { noteBranch, probeObserver } from '../../groovy/runtime/probes'
import type { Writer } from '../../groovy/runtime/writer'
import type { Place } from '../../source/source-file'
import { originsOfLiteral } from '../tracing/origins'
import { currentTrace, type Trace } from '../tracing/trace'
import { receiverFor } from './bridge'
import { callGroovy } from './failures'
import { isPlainPromise, neverSettled, reportFailure } from './late-code'
import type { EjsProgram, Hooks } from './program'
import { escapeHtml } from './translate'

/** For one run of a template. */
export function hooksFor(program: EjsProgram, out: Writer, noteThrow: Hooks['__thrown']): Hooks {
  const hooks: Hooks = {
    __append(value) {
      if (value !== undefined && value !== null) out.write('' + value)
    },
    __writing() {},
    escapeFn: escapeHtml,
    __receiver: (object, offset, isOptionalCall) =>
      isPlainPromise(object) ? neverSettled(object, program.placeAt(offset)) : receiverFor(object, isOptionalCall),
    __awaited: (value, offset) => neverSettled(value, program.placeAt(offset)),
    __failed: reportFailure,
    __thrown: noteThrow,
    __round: () => callGroovy(lookIfDue),
    __value(index, value) {
      probeObserver?.sawJavaScript(program.probes[index], value)
      return value
    },
    __branch: (index) => noteBranch(program.probes[index]),
  }
  const trace = currentTrace()
  return trace ? traced(hooks, program, trace) : hooks
}

function traced(hooks: Hooks, program: EjsProgram, trace: Trace): Hooks {
  for (const { text, place } of program.markupLiterals) trace.remember({ text, origins: originsOfLiteral(text, place) })
  let writing: { readonly place: Place; readonly isText: boolean } = { place: program.file.at(), isText: false }
  trace.moveTo(writing.place)
  return {
    ...hooks,
    __writing(start, end, isText) {
      writing = { place: program.file.at({ start, end }), isText }
      trace.moveTo(writing.place)
    },
    __append(value) {
      trace.moveTo(writing.place)
      if (writing.isText && typeof value === 'string') trace.literalUsed(value, writing.place)
      hooks.__append(value)
    },
    __receiver(object, offset, isOptionalCall) {
      trace.moveTo(program.placeAt(offset))
      return hooks.__receiver(object, offset, isOptionalCall)
    },
  }
}
