/** The minor version of the Go that is checked and run. */
export const GO_VERSION = 27;
