package tables

const lastEarlyCREX = 5

// BUFRVersionOfCREX gives the BUFR master table version that Common Code table C-0 pairs with a CREX table version.
// CREX's versions 8 to 15 were never used, and get the next one up.
func BUFRVersionOfCREX(version int) int {
	switch {
	case version <= 0:
		return 0
	case version == 1:
		return 8
	case version <= 7:
		return version + 8
	}
	return max(version, 16)
}

func (s *Set) crexElement(f found[Element]) found[Element] { return f }

func (s *Set) crexSequence(_ Descriptor, f found[Sequence]) found[Sequence] { return f }
