/** Allocation: a large store of accounts lives on, while their lists of orders are replaced at random. */
final class Twin {
  private static final int ACCOUNTS = 200000;
  private static final int REPLACEMENTS = 1500000;

  private record Order(long amount, Order next) {}

  private static long seed = 1;

  private static int random(int bound) {
    seed = (seed * 1021 + 7) % 2097143;
    return (int) (seed % bound);
  }

  private static Order orders() {
    Order list = null;
    for (int i = 0, last = random(16); i <= last; i++) list = new Order(i, list);
    return list;
  }

  private static long total(Order list) {
    long total = 0;
    for (Order order = list; order != null; order = order.next) total += order.amount;
    return total;
  }

  public static void main(String[] arguments) {
    Order[] store = new Order[ACCOUNTS];
    for (int i = 0; i < ACCOUNTS; i++) store[i] = orders();
    long settled = 0;
    for (int i = 0; i < REPLACEMENTS; i++) {
      int account = random(ACCOUNTS);
      settled += total(store[account]);
      store[account] = orders();
    }
    System.out.println("settled " + settled);
  }
}
