// Every way in which a type that can have no bridge may reach an interface, each with a method of its own.
package main

import (
	"fmt"
	"log/slog"
	"math/big"
	"net/url"
	"slices"
	"time"
)

type (
	Sent     interface{ UTC() self }
	Keyed    interface{ Abs() self }
	Ranged   interface{ Truncate(time.Duration) self }
	Returned interface{ AddDate(y, m, d int) self }
	Compared interface{ In(*time.Location) self }
	Fielded  interface{ JoinPath(...string) self }
	Spread   interface{ Lsh(*big.Int, uint) self }
	Logged   interface{ Add(time.Duration) self }
)

var epoch = time.Unix(0, 0).UTC()

func pair() (time.Time, int)  { return epoch, 1 }
func give() (Returned, int)   { return pair() }
func shift(all ...Spread) any { return all[0].Lsh(big.NewInt(1), 70) }

func main() {
	channel := make(chan Sent, 1)
	channel <- epoch
	fmt.Println((<-channel).UTC())

	counts := map[Keyed]int{}
	counts[-time.Second]++
	for key := range counts {
		fmt.Println(key.Abs())
	}

	var ranged Ranged
	for ranged = range slices.Values([]time.Duration{1500}) {
		fmt.Println(ranged.Truncate(1000))
	}

	returned, n := give()
	var compared Compared
	fmt.Println(returned.AddDate(n, n, n), compared == epoch, shift(new(big.Int)))

	links := []*struct{ to Fielded }{{&url.URL{Host: "go.dev", Scheme: "https"}}}
	fmt.Println(links[0].to.JoinPath("ref", "spec").JoinPath())

	logged, ok := slog.AnyValue(epoch).Any().(Logged)
	fmt.Println(logged.Add(time.Hour), ok)
}
