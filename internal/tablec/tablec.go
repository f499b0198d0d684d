// Package tablec names the operators of BUFR Table C, and the elements of Class 31 that the regulations give a task.
package tablec

import "github.com/tdcf-suite/tdcf/tables"

// The operators that take an operand, by their X.
const (
	ChangeWidth      = 1
	ChangeScale      = 2
	ChangeReference  = 3
	AddAssociated    = 4
	SignifyCharacter = 5
	SignifyWidth     = 6
	IncreaseAll      = 7
	ChangeCharacters = 8
	DataNotPresent   = 21
)

// The operators without an operand.
const (
	QualityFollows     tables.Descriptor = 222000
	SubstitutesFollow  tables.Descriptor = 223000
	SubstituteMarker   tables.Descriptor = 223255
	StatisticsFollow   tables.Descriptor = 224000
	StatisticMarker    tables.Descriptor = 224255
	DifferencesFollow  tables.Descriptor = 225000
	DifferenceMarker   tables.Descriptor = 225255
	RetainedFollow     tables.Descriptor = 232000
	RetainedMarker     tables.Descriptor = 232255
	CancelBackward     tables.Descriptor = 235000
	DefineBitmap       tables.Descriptor = 236000
	UseDefinedBitmap   tables.Descriptor = 237000
	CancelDefinedUsage tables.Descriptor = 237255
	DefineEvent        tables.Descriptor = 241000
	DefineCondition    tables.Descriptor = 242000
	CategoriesFollow   tables.Descriptor = 243000
)

// Conclude is the operand that ends the definitions of 203YYY, and what 241000 to 243000 begin.
const Conclude = 255

// The elements of Class 31.
const (
	ShortFactor        tables.Descriptor = 31000
	Factor             tables.Descriptor = 31001
	ExtendedFactor     tables.Descriptor = 31002
	Repetition         tables.Descriptor = 31011
	ExtendedRepetition tables.Descriptor = 31012
	Significance       tables.Descriptor = 31021
	DataPresent        tables.Descriptor = 31031
)

// The classes of Table B that operators treat apart.
const (
	QualifierClass = 31
	QualityClass   = 33
)

// IsFactor reports whether d can complete a delayed replication (94.5.4.2).
func IsFactor(d tables.Descriptor) bool {
	return d == ShortFactor || d == Factor || d == ExtendedFactor || IsRepetition(d)
}

// IsRepetition reports whether d is a factor that repeats the data too.
func IsRepetition(d tables.Descriptor) bool { return d == Repetition || d == ExtendedRepetition }

// NeedsBitmap reports whether d is one of the operators that a data present bit-map completes.
func NeedsBitmap(d tables.Descriptor) bool {
	return d == QualityFollows || d == SubstitutesFollow || d == StatisticsFollow || d == DifferencesFollow || d == RetainedFollow
}

var withOperand = map[int]string{
	ChangeWidth: "Change data width", ChangeScale: "Change scale", ChangeReference: "Change reference values",
	AddAssociated: "Add associated field", SignifyCharacter: "Signify character", SignifyWidth: "Signify data width of a local descriptor",
	IncreaseAll: "Increase scale, reference value and data width", ChangeCharacters: "Change width of text", DataNotPresent: "Data not present",
}

var withoutOperand = map[tables.Descriptor]string{
	QualityFollows:    "Quality information follows",
	SubstitutesFollow: "Substituted values follow", SubstituteMarker: "Substituted value",
	StatisticsFollow: "First-order statistical values follow", StatisticMarker: "First-order statistical value",
	DifferencesFollow: "Difference statistical values follow", DifferenceMarker: "Difference statistical value",
	RetainedFollow: "Replaced or retained values follow", RetainedMarker: "Replaced or retained value",
	CancelBackward: "Cancel backward data reference", DefineBitmap: "Define data present bit-map",
	UseDefinedBitmap: "Use defined data present bit-map", CancelDefinedUsage: "Cancel use of defined data present bit-map",
	DefineEvent: "Define event", DefineEvent + Conclude: "End of event",
	DefineCondition: "Define conditioning event", DefineCondition + Conclude: "End of conditioning event",
	CategoriesFollow: "Categorical forecast values follow", CategoriesFollow + Conclude: "End of categorical forecast values",
}

// Name returns the name of an operator, and false where Table C has none such.
func Name(d tables.Descriptor) (string, bool) {
	if name, ok := withOperand[d.X()]; ok && d.F() == 2 {
		return name, true
	}
	name, ok := withoutOperand[d]
	return name, ok
}
