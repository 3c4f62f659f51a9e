package reflectlite

import "reflect"

func ValueOf(x any) reflect.Value      { return reflect.ValueOf(x) }
func Swapper(slice any) func(i, j int) { return reflect.Swapper(slice) }
