"""REFI-QDA, the format in which NVivo, MAXQDA, ATLAS.ti and QualCoder exchange projects and codebooks."""

PROJECT, CODEBOOK = ".qdpx", ".qdc"
