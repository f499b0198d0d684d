package png

import (
	"fmt"
)

// The filter types: what each octet is predicted from.
const (
	filterNone = iota
	filterSub
	filterUp
	filterAverage
	filterPaeth
	filterCount
)

// predict returns a filter's prediction from the octets to the left, above, and above to the left.
func predict(filter, left, above, corner byte) byte {
	switch filter {
	case filterSub:
		return left
	case filterUp:
		return above
	case filterAverage:
		return byte((uint(left) + uint(above)) / 2)
	case filterPaeth:
		return byte(paeth(int(left), int(above), int(corner)))
	}
	return 0
}

// paeth returns whichever neighbour is nearest to left + above - corner.
func paeth(left, above, corner int) int {
	fromLeft, fromAbove := above-corner, left-corner
	fromCorner := fromLeft + fromAbove
	fromLeft, fromAbove, fromCorner = max(fromLeft, -fromLeft), max(fromAbove, -fromAbove), max(fromCorner, -fromCorner)
	if fromCorner < fromAbove {
		above = corner
	}
	if min(fromAbove, fromCorner) < fromLeft {
		left = above
	}
	return left
}

// unfilter restores row from its filtered octets and the row above. A pixel has step octets.
func unfilter(filter byte, row, filtered, above []byte, step int) error {
	if filter >= filterCount {
		return fmt.Errorf("a row has filter type %d, but PNG has 0 to 4", filter)
	}
	for i := range row {
		var left, corner byte
		if i >= step {
			left, corner = row[i-step], above[i-step]
		}
		row[i] = filtered[i] + predict(filter, left, above[i], corner)
	}
	return nil
}
