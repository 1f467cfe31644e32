package id.kokoh.adapters.batch;

/** Hears how a batch goes. */
public interface Progress {
  Progress NONE =
      new Progress() {
        @Override
        public void start(int kept, int left) {}

        @Override
        public void step() {}

        @Override
        public void finish(int solverRuns) {}
      };

  /** So many results of an earlier run still hold, and so many buildings are left. */
  void start(int kept, int left);

  /** One is done. It is called from many threads. */
  void step();

  void finish(int solverRuns);
}
