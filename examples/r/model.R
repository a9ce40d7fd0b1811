# The mean time that a job spends in a line of ten machines, as a model for Shortlist.

simulate <- function(factors, seed) {
  set.seed(seed)
  jobs <- 1000
  arrival <- cumsum(rexp(jobs)) * factors$arrival_gap
  ready <- arrival
  for (machine in 1:10) {
    level <- function(name) factors[[paste0(name, "_", machine)]]
    work <- level("work") * runif(jobs, 0.5, 1.5) + level("repair") * (runif(jobs) < 0.02)
    # Lindley's recursion, finish = max(ready, previous finish) + work, in closed form.
    done <- cumsum(work)
    ready <- done + cummax(ready - (done - work)) + level("transport")
  }
  list(flow_time = mean(ready - arrival))
}

# One loop serves both protocols: json sends one line, and json-lines a line for each run.
input <- file("stdin", open = "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  run <- jsonlite::fromJSON(line)
  # Without digits = NA, jsonlite rounds to four decimals.
  writeLines(jsonlite::toJSON(simulate(run$factors, run$seed), auto_unbox = TRUE, digits = NA))
  flush(stdout())
}
