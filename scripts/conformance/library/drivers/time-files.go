// Time zones that are read from TZif data.
package main

import (
	"encoding/binary"
	"fmt"
	"time"
)

// zoneFile has two transitions, in 1980 and 1990, and then the rule.
func zoneFile(rule string) []byte {
	header := func(counts ...uint32) []byte {
		b, _ := binary.Append(append([]byte("TZif2"), make([]byte, 15)...), binary.BigEndian, counts)
		return b
	}
	data := append(header(0, 0, 0, 0, 1, 1), make([]byte, 7)...)
	data, _ = binary.Append(append(data, header(0, 0, 0, 2, 2, 8)...), binary.BigEndian, []int64{315532800, 631152000})
	return append(data, "\x01\x00"+"\xff\xff\xf1\xf0\x00\x00"+"\x00\x00\x1c\x20\x01\x04"+"OLD\x00NEW\x00\n"+rule+"\n"...)
}

func main() {
	for _, rule := range []string{"", "JST-9", "CET-1CEST,M3.5.0,M10.5.0/3", "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", "<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "AAA3BBB,J60/1:30,300"} {
		place, err := time.LoadLocationFromTZData("Somewhere", zoneFile(rule))
		show("load", rule, place, err)
		for range 300 {
			t := time.Unix(int64(below(1<<31)), 0).In(place)
			show("time", t, t.IsDST())
		}
	}
	whole := zoneFile("")
	for size := 0; size < len(whole)-2; size += 7 {
		show("cut", size, fmt.Sprint(time.LoadLocationFromTZData("Cut", whole[:size])))
	}
}
