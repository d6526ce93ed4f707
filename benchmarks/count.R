# What an analyst would run in quanteda to count a book with a dictionary: Rscript count.R BOOK DICTIONARY
suppressMessages(library(quanteda))
arguments <- commandArgs(trailingOnly = TRUE)
text <- paste(readLines(arguments[1], encoding = "UTF-8", warn = FALSE), collapse = "\n")
print(colSums(dfm(tokens_lookup(tokens(text), dictionary(file = arguments[2]), levels = 1:8))))
