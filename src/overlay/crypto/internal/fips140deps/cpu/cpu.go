package cpu

// This picks the code that puts words together from bytes, rather than read the same memory as both.
const BigEndian = true
