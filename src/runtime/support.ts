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
  floatToInt32,
  floatToInt64,
  highHalf,
  int64ToFloat32,
  joinSigned,
  joinUnsigned,
  lowHalf,
  multiply64,
  or64,
  reinterpret,
  shiftCount,
  shiftLeft64,
  shiftRight64,
  subtract64,
  xor64,
} from './values/integers';
export {
  divide64,
  divideByZero,
  divideHalves,
  productRemainder,
  remainder64,
  remainderHalves,
  smallRemainder,
} from './values/division';
export { compare64, compareProduct, compareSum } from './values/comparison';
export { makeMap, nilMapWrite, walkMap } from './values/maps';
export { newArray } from './memory/elements';
export { counted } from './memory/memory';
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
  badBounds,
  badIndex,
  clearSlice,
  clipped,
  copySlice,
  copyString,
  makeSlice,
  reallocate,
  sliceArray,
  substring,
  uncover,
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
export { Complex, Iface, Member, NIL_ARRAY, NIL_SLICE, Slice, sliceOf } from './values/values';
export { memberAt, wordsOf } from './values/words';

export const { fround, imul, max, min, trunc } = Math;
export const toFloat = Number;
export const ByteArray = Uint8Array;
