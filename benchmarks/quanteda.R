# For quanteda.py: reads a JSON list of jobs, and prints a line of JSON for each.
# A job names a dictionary file, and may name a text to count with it.
suppressMessages(library(quanteda))

answer <- function(job) {
  format <- if (endsWith(job$dictionary, ".yaml")) "YAML"
  # quanteda prints its own notes.
  capture.output(found <- suppressMessages(dictionary(file = job$dictionary, format = format)))
  result <- list(words = lapply(as.list(quanteda:::flatten_dictionary(found)), I))
  if (!is.null(job$text)) {
    text <- paste(readLines(job$text, encoding = "UTF-8", warn = FALSE), collapse = "\n")
    counts <- dfm(tokens_lookup(tokens(text), found, levels = 1:100), tolower = FALSE)
    result$counts <- as.list(featfreq(counts))
  }
  result
}

for (job in jsonlite::read_json(commandArgs(trailingOnly = TRUE))) {
  result <- tryCatch(suppressWarnings(answer(job)), error = function(error) list(error = conditionMessage(error)))
  cat(iconv(jsonlite::toJSON(result, auto_unbox = TRUE), "UTF-8", "UTF-8", sub = "?"), "\n")
}
