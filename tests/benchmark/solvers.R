# Times the R package PeakSegJoint on the problems under a folder, from runs in memory.
# Prints each function's name and the milliseconds that it takes for all of the problems.
suppressMessages(library(PeakSegJoint))

read_problem <- function(folder) {
  sheet <- read.delim(file.path(folder, "samples.tsv"))
  ProfileList(do.call(rbind, lapply(seq_len(nrow(sheet)), function(row) {
    runs <- read.delim(file.path(folder, sheet$path[row]), header = FALSE)
    data.frame(sample.id = sheet$sample[row], chromStart = runs[[2]], chromEnd = runs[[3]], count = runs[[4]])
  })))
}

problems <- lapply(list.dirs(commandArgs(TRUE)[1], recursive = FALSE), read_problem)
for (name in c("PeakSegJointHeuristic", "PeakSegJointSeveral")) {
  solve_all <- function() for (problem in problems) get(name)(problem)
  solve_all()
  seconds <- replicate(7, system.time(solve_all())[["elapsed"]])
  cat(name, 1000 * median(seconds), "\n")
}
