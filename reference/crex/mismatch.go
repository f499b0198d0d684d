package crex

import "slices"

func isGap(f Fault) bool {
	return f.Cause == LeftOut || f.Cause == Surplus || f.Cause == BadCount || f.Cause == Mismatch
}

// sumUpSubsets keeps one fault for subsets that are all out of step, unless each has a single slip of its own.
func (r *dataReader) sumUpSubsets() {
	gaps := slices.DeleteFunc(slices.Clone(r.Faults), func(f Fault) bool { return !isGap(f) })
	dense := slices.ContainsFunc(gaps, func(f Fault) bool { return f.Cause == Mismatch })
	if subsets := len(slices.CompactFunc(gaps, func(a, b Fault) bool { return a.Subset == b.Subset })); dense && subsets > 1 && subsets == len(r.starts) {
		r.mismatch(0, r.fields)
	}
}

// mismatch replaces the faults in the data, from the given one on, by one.
func (r *dataReader) mismatch(first int, fields []Field) {
	at := first + slices.IndexFunc(r.Faults[first:], isSlip)
	if f := &r.Faults[at]; f.Cause != Mismatch {
		f.Cause, f.Lossy = Mismatch, true
		f.Reason = "from here the data do not follow their description, so a descriptor or the table version may be wrong; first, " + f.Reason
	}
	for i := range fields {
		fields[i].Doubtful = true
	}
	r.Faults = append(r.Faults[:at+1], slices.DeleteFunc(r.Faults[at+1:], func(f Fault) bool { return f.Cause != NoEnd })...)
}

func isSlip(f Fault) bool { return f.Section == 2 && f.Cause != NoEnd && f.Cause != CheckDigitsShifted }

// sumUp replaces the faults of a subset by one where they are so dense that the description is likelier at fault.
func (r *dataReader) sumUp(first int) {
	const fewest, valuesToEach = 4, 5
	gaps, slips, long, ranOver := 0, 0, 0, false
	for _, f := range r.Faults[first:] {
		if isGap(f) {
			gaps++
		}
		if f.Cause == TooManyDigits {
			long++
		}
		ranOver = ranOver || f.Cause == BadSubsetEnd && f.Descriptor != 0
		if isSlip(f) {
			slips++
		}
	}
	fields := r.Fields(len(r.starts) - 1)
	sound := -slips
	for _, f := range fields {
		if f.Length > 0 {
			sound++
		}
	}
	if (gaps > 0 || long > 1) && (slips >= fewest && slips*valuesToEach > sound || slips > 1 && sound <= 0 || ranOver) {
		r.mismatch(first, fields)
	}
}
