simple Queue { volatile double serviceTime @unit(s); }
simple Sink {
  int capacity = default(50); // Not a double capacity.
  double delay @unit(s) = default(1s);
  double wait @unit(s) = default(uniform(0s, 2s));
}
network Net { submodules: queue[2]: Queue; sink: Sink { delay = 2s; } }
