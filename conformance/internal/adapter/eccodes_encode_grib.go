package adapter

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
	"github.com/tdcf-suite/tdcf/tables"
)

var gribHeader = []keyPair{
	{"header.master_table_version", "tablesVersion"}, {"header.local_table_version", "localTablesVersion"},
	{"header.discipline", "discipline"}, {"header.centre", "centre"}, {"header.sub_centre", "subCentre"},
	{"header.time_significance", "significanceOfReferenceTime"},
	{"header.year", "year"}, {"header.month", "month"}, {"header.day", "day"},
	{"header.hour", "hour"}, {"header.minute", "minute"}, {"header.second", "second"},
	{"header.production_status", "productionStatusOfProcessedData"}, {"header.data_type", "typeOfProcessedData"},
}

// packingTypes are ecCodes' names for the data representation templates that it can be asked for by name alone.
var packingTypes = map[float64]string{
	0: "grid_simple", 2: "grid_complex", 3: "grid_complex_spatial_differencing", 4: "grid_ieee",
	40: "grid_jpeg", 41: "grid_png", 42: "grid_ccsds", 50: "spectral_simple", 61: "grid_simple_log_preprocessing",
}

// missingPoint marks the points without a value. ecCodes' default, 9999, could be a value.
const missingPoint = -1.2345678901234e37

func gribScript(content *answer.Decoding, job Job) (script, *answer.Decoding) {
	if len(content.Fields) != 1 || content.Keys["header.identification.template"] != nil {
		return nil, answer.Without(answer.Unsupported, "the adapter has ecCodes write one field a message, and no identification template")
	}
	field := content.Fields[0]
	template, _ := field.Keys.Number("representation.template")
	if packingTypes[template] == "" {
		return nil, answer.Without(answer.Unsupported, "the adapter cannot ask ecCodes for template 5.%v", template)
	}
	s := script{{tag: tagSample, data: []byte("GRIB2")}}
	s.copy(content.Keys, gribHeader...)
	s.copy(field.Keys, keyPair{"grid.grid_source", "sourceOfGridDefinition"}, keyPair{"grid.template", "gridDefinitionTemplateNumber"})
	known := s.template(3, field.Keys, job.Library())
	if rows := list(field.Keys, "grid.list"); len(rows) > 0 {
		s.copy(field.Keys, keyPair{"grid.list_width", "numberOfOctectsForNumberOfPoints"}, keyPair{"grid.list_meaning", "interpretationOfNumberOfPoints"})
		s.wholes("pl", rows)
	}
	s.whole("numberOfDataPoints", float64(len(field.Values)))
	s.copy(field.Keys, keyPair{"product.template", "productDefinitionTemplateNumber"})
	if !known || !s.template(4, field.Keys, job.Library()) {
		return nil, answer.Without(answer.Unsupported, "the adapter cannot set the entries of a template that is not in the tables")
	}
	if coordinates := list(field.Keys, "product.coordinate_values"); len(coordinates) > 0 {
		s.whole("PVPresent", 1)
		s.add(tagSetReal, "pv", true, coordinates...)
	}
	s.values(field, template)
	return s, nil
}

// template sets each entry of a section's template, by the octet at which it stands.
func (s *script) template(section int, keys answer.Keys, library *tables.Library) bool {
	return walkTemplate(section, keys, library, func(path string, field *tables.Field, at octet) {
		var text string
		n, isNumber := keys.Number(path)
		switch {
		case isNumber && field.Kind == tables.FieldFloat:
			s.add(tagSetReal, path, false, n)
		case isNumber:
			s.whole(path, n)
		case json.Unmarshal(keys[path], &text) == nil && text != "":
			s.texts(path, text)
		case field.Kind == tables.FieldSigned:
			s.add(tagSetOnes, path, false, -float64(allOnes(field)>>1))
		case field.Kind == tables.FieldUnsigned || field.Kind == tables.FieldCode || field.Kind == tables.FieldFlag:
			s.add(tagSetOnes, path, false, float64(allOnes(field)))
		default:
			return
		}
		(*s)[len(*s)-1].a = int64(1000*at.number + at.section)
	})
}

// values asks for the field's packing, with bits enough for its precision, and gives ecCodes the values.
func (s *script) values(field answer.Field, template float64) {
	values := slices.Clone(field.Values)
	low, high := math.Inf(1), math.Inf(-1)
	for p, v := range values {
		if answer.IsMissing(v) {
			values[p] = missingPoint
		} else {
			low, high = min(low, v), max(high, v)
		}
	}
	s.add(tagSetReal, "missingValue", false, missingPoint)
	if slices.Contains(values, missingPoint) {
		s.whole("bitmapPresent", 1)
	}
	// ecCodes changes the packing by packing again the values that it holds, so those must fit the grid first.
	s.whole("bitsPerValue", 32)
	s.add(tagSetReal, "values", true, values...)
	s.texts("packingType", packingTypes[template])
	if template == 4 {
		s.copy(field.Keys, keyPair{"representation.precision", "precision"})
	} else {
		bits, _ := field.Keys.Number("representation.bits_per_value")
		if template == 2 || template == 3 { // there the key is about the groups' references
			binary, _ := field.Keys.Number("representation.binary_scale_factor")
			decimal, _ := field.Keys.Number("representation.decimal_scale_factor")
			bits = math.Ceil(math.Log2(max(high-low, 0)*math.Pow(10, decimal)/math.Exp2(binary) + 2))
		}
		s.copy(field.Keys, keyPair{"representation.decimal_scale_factor", "decimalScaleFactor"})
		s.whole("bitsPerValue", bits)
	}
	s.add(tagSetReal, "values", true, values...)
}
