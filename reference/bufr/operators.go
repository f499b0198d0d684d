package bufr

import "github.com/tdcf-suite/tdcf/tables"

// The operators of Table C that take an operand, by their X.
const (
	changeWidth      = 1
	changeScale      = 2
	changeReference  = 3
	addAssociated    = 4
	signifyCharacter = 5
	signifyWidth     = 6
	increaseAll      = 7
	changeCharacters = 8
	dataNotPresent   = 21
)

// The operators of Table C that concern bit-maps.
const (
	qualityFollows     tables.Descriptor = 222000
	substitutesFollow  tables.Descriptor = 223000
	statisticsFollow   tables.Descriptor = 224000
	differencesFollow  tables.Descriptor = 225000
	differenceMarker   tables.Descriptor = 225255
	retainedFollow     tables.Descriptor = 232000
	cancelBackward     tables.Descriptor = 235000
	defineBitmap       tables.Descriptor = 236000
	useDefinedBitmap   tables.Descriptor = 237000
	cancelDefinedUsage tables.Descriptor = 237255
)

var markerOperators = [...]tables.Descriptor{223255, 224255, differenceMarker, 232255}

func inTableC(d tables.Descriptor) bool {
	switch d.X() {
	case changeWidth, changeScale, changeReference, addAssociated, signifyCharacter, signifyWidth, increaseAll, changeCharacters, dataNotPresent:
		return true
	case 22, 35, 36:
		return d.Y() == 0
	case 23, 24, 25, 32, 37, 41, 42, 43:
		return d.Y() == 0 || d.Y() == 255
	}
	return false
}

// operators is the state of the operators 201 to 208 within a subset.
type operators struct {
	change
	references map[tables.Descriptor]change // what 203YYY has redefined
	defining   int                          // the operand of a 203YYY that is not yet concluded
	associated []int                        // the total width after each 204YYY in force
	local      tables.Descriptor            // a 206YYY that waits for its element, or 0
}

// reset cancels everything: each subset starts afresh (94.5.3.9).
func (o *operators) reset() {
	clear(o.references)
	*o = operators{references: o.references, associated: o.associated[:0]}
}

func (o *operators) inForce() bool {
	return o.change != change{} || len(o.references) > 0 || o.defining != 0 || len(o.associated) > 0 || o.local != 0
}

func (o *operators) associatedWidth() int {
	if len(o.associated) == 0 {
		return 0
	}
	return o.associated[len(o.associated)-1]
}

// apply takes an operator that has no data and does not concern bit-maps.
func (o *operators) apply(d tables.Descriptor) {
	switch y := d.Y(); d.X() {
	case changeWidth:
		o.width = y
	case changeScale:
		o.scale = y
	case increaseAll:
		o.increase = y
	case changeCharacters:
		o.characters = y
	case signifyWidth:
		o.local = d
	case changeReference:
		o.defining = y % 255 // 255 concludes the definitions
		if y == 0 {
			clear(o.references)
		}
	case addAssociated:
		if y != 0 {
			o.associated = append(o.associated, o.associatedWidth()+y)
		} else if len(o.associated) > 0 {
			o.associated = o.associated[:len(o.associated)-1]
		}
	}
}

func (o *operators) redefine(element tables.Descriptor, coded uint64) {
	if o.references == nil {
		o.references = map[tables.Descriptor]change{}
	}
	o.references[element] = change{referenceWidth: o.defining, newReference: signAndMagnitude(coded, o.defining)}
}

// coding returns the coding of an element's step under the operators in force, or nil where no table has the element.
func (o *operators) coding(step *Step) *Coding {
	by := o.change
	if len(o.references) > 0 {
		redefined := o.references[step.Descriptor]
		by.referenceWidth, by.newReference = redefined.referenceWidth, redefined.newReference
	}
	if step.coding == nil || by == (change{}) {
		return step.coding
	}
	if step.changed != by {
		step.changed, step.derived = by, step.coding.changed(by)
	}
	return step.derived
}
