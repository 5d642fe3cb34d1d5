"""Prints, as JSON, what VTK's own reader finds in the frames of a collection."""
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader, vtkXMLUnstructuredGridReader


def tuples(array):
    return [array.GetTuple(k) for k in range(array.GetNumberOfTuples())]


def read(path):
    reader = vtkXMLPUnstructuredGridReader() if path.suffix == ".pvtu" else vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    grid = reader.GetOutput()
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    data = grid.GetPointData()
    return {
        "points": tuples(grid.GetPoints().GetData()),
        "cellTypes": [grid.GetCellType(k) for k in range(grid.GetNumberOfCells())],
        "area": sum(area for area, in tuples(sizes.GetOutput().GetCellData().GetArray("Area"))),
        "fields": {data.GetArrayName(k): tuples(data.GetArray(k)) for k in range(data.GetNumberOfArrays())},
    }


collection = Path(sys.argv[1])
entries = ElementTree.parse(collection).iter("DataSet")
json.dump([{"time": float(it.get("timestep")), **read(collection.parent / it.get("file"))} for it in entries],
          sys.stdout)
