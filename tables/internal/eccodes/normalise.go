package eccodes

import "strings"

// Normalised spells the units as WMO's Table B does, so that the unit alone tells an element's kind.
func (e Element) Normalised() Element {
	e.Unit, e.CREXUnit = normalUnit(e.Unit), normalUnit(e.CREXUnit)
	switch {
	case e.Type == "string":
		e.Unit = "CCITT IA5"
	case e.Type == "flag":
		e.Unit = "Flag table"
	case e.Type == "table" && !strings.Contains(e.Unit, " table"):
		e.Unit = "Code table"
	}
	switch {
	case e.CREXWidth == 0:
		e.CREXUnit, e.CREXScale = "", 0
	case e.Unit == "CCITT IA5":
		e.CREXUnit, e.CREXScale = "Character", 0
	case strings.Contains(e.Unit, " table"):
		e.CREXUnit, e.CREXScale = e.Unit, 0
	}
	return e
}

func normalUnit(unit string) string {
	switch unit {
	case "NUMERIC", "double", "long":
		return "Numeric"
	case "M":
		return "m"
	case "DB":
		return "dB"
	case "/m", "M-1":
		return "m-1"
	case "M-1SR-1", "m-1 Sr-1":
		return "m-1 sr-1"
	case "Sr":
		return "sr"
	case "umol/kg":
		return "umol kg-1"
	}
	for _, spelling := range [][2]string{{"CODE TABLE", "Code table"}, {"Code Table", "Code table"}, {"FLAG TABLE", "Flag table"}, {"log (", "log("}} {
		unit = strings.Replace(unit, spelling[0], spelling[1], 1)
	}
	return unit
}
