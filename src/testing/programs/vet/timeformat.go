package main

import (
	"time"
)

func layouts(start time.Time) {
	_ = start.Format("2006-02-01") // WARNING 2006-02-01 should be 2006-01-02
	_, _ = time.Parse("at 2006-02-01 15:04", "") // WARNING 2006-02-01 should be 2006-01-02
	const layout = "2006-02-01"
	_ = start.Format(layout) // WARNING 2006-02-01 should be 2006-01-02
	_ = start.AppendFormat(nil, layout)
	_, _ = time.ParseInLocation(layout, "", nil)
}

func main() {}
