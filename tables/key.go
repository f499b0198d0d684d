package tables

import "strings"

// Key is the element's name as an identifier: the key by which ecCodes knows it, or one made in that manner.
func (e *Element) Key() string {
	key := ""
	for line := range elementFile.Find(e.Descriptor.String()).Lines() {
		if fields := strings.Split(line.Fields, "|"); parseElement(e.Descriptor, line.Fields).codedLike(e) && (key == "" || fields[7] == e.Name) {
			key = fields[9]
		}
	}
	if key != "" {
		return key
	}
	words := strings.Split(inventName(e.Name), "_")
	for i, word := range words[1:] {
		words[i+1] = strings.ToUpper(word[:1]) + word[1:]
	}
	// The number keeps it apart from the keys of ecCodes' own, such as "year".
	return strings.Join(words, "") + e.Descriptor.String()
}
