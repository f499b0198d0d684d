#!/usr/bin/env python3
"""An adapter for the GRIB2 reader of ecCodes' Python package, as a pattern for your own.

    validate suite --only grib2 --decoder 'mine=python3 examples/adapter/eccodes_grib.py'
"""

import json
import math
import sys

import eccodes  # type: ignore[import-not-found,import-untyped,unused-ignore]

MISSING = -1e300  # ecCodes' default, 9999, could be a value
NOT_FINITE = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}


def point(value: float) -> float | str | None:
    if value == MISSING:
        return None
    return value if math.isfinite(value) else NOT_FINITE[str(value)]


def answer(message: int) -> dict[str, object]:
    sections = (f"section{n}Length" for n in range(9))
    first_field = sum(eccodes.codes_get(message, key) for key in sections if eccodes.codes_is_defined(message, key))
    if first_field < eccodes.codes_get(message, "totalLength"):
        return {"unsupported": "this adapter reads one field a message"}
    eccodes.codes_set(message, "missingValue", MISSING)
    field = {
        "grid": {"template": eccodes.codes_get(message, "gridDefinitionTemplateNumber", int)},
        "values": [point(value) for value in eccodes.codes_get_values(message).tolist()],
    }
    return {"fields": [field]}


def main(path: str) -> None:
    with open(path, "rb") as file:
        if not path.endswith(".grib2"):
            print(json.dumps({"unsupported": "this adapter reads GRIB2 only"}))
            return
        try:
            if (message := eccodes.codes_grib_new_from_file(file)) is None:
                print(json.dumps({"error": "no message found"}))
            while message is not None:
                print(json.dumps(answer(message)))
                eccodes.codes_release(message)
                message = eccodes.codes_grib_new_from_file(file)
        except eccodes.CodesInternalError as error:
            print(json.dumps({"error": str(error)}))


if __name__ == "__main__":
    main(sys.argv[1])
