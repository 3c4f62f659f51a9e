package check

// There is no binary whose checksum could be verified.
var Verified bool
