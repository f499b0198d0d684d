package tables

import "errors"

// Load lays the tables in these folders over the embedded ones.
func Load(dirs ...string) (*Library, error) {
	if len(dirs) == 0 {
		return Embedded(), nil
	}
	return nil, errors.New("users' tables cannot be read yet")
}
