/** Everything that generated code may name. It uses no global of JavaScript. */
export { elementPointer } from './values/array-views';
export { failAssertion, implementsInterface } from './descriptors/assertions';
export { Channel, channelSize, closeChannel, receive, select, send, trySelect } from './goroutines/channels';
export {
  addComplex,
  divideComplex,
  multiplyComplex,
  negateComplex,
  roundComplex,
  subtractComplex,
} from './values/complex';
export { Deferrals, recover, takePanic } from './panics/defer';
export { running } from './goroutines/goroutine';
export { callAfter, calledAt, descend, isFrame } from './goroutines/heap-stack';
export {
  add64,
  and64,
  andNot64,
  divide64,
  divideByZero,
  floatToInt32,
  floatToInt64,
  highHalf,
  int64ToFloat32,
  joinSigned,
  joinUnsigned,
  lowHalf,
  multiply64,
  or64,
  productRemainder,
  reinterpret,
  remainder64,
  shiftCount,
  shiftLeft64,
  shiftRight64,
  subtract64,
  xor64,
} from './values/integers';
export { makeMap, nilMapWrite, walkMap } from './values/maps';
export { counted, newArray } from './memory/memory';
export { EMPTY, equalInterfaces, operationsOf } from './values/operations';
export { badYield, Fatal, newPanic, notNil, plainError, swallowedPanic } from './panics/panics';
export { printedText } from './panics/print';
export { giveWay, park, preempt, spawn, waitAlone } from './goroutines/scheduler';
export { write } from './session';
export {
  appendSlice,
  appendString,
  arrayFromSlice,
  arrayPointer,
  badIndex,
  clearSlice,
  clipped,
  copySlice,
  copyString,
  extend,
  makeSlice,
  materialize,
  sliceArray,
  subslice,
  subslice3,
  substring,
} from './values/slices';
export {
  bytesToString,
  concatenate,
  decodeRune,
  encodeRune,
  runesToString,
  stringToBytes,
  stringToRunes,
} from './values/strings';
export {
  addressAt,
  addToAddress,
  elementAddress,
  exposeAddress,
  fromAddress,
  sliceAt,
  sliceData,
  stringAt,
  stringData,
  toAddress,
} from './values/unsafe';
export { Complex, Iface, Member, NIL_SLICE, sliceOf } from './values/values';

export const { fround, imul, max, min } = Math;
export const toFloat = Number;
export const ByteArray = Uint8Array;
