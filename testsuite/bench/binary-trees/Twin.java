/** Build, walk and drop many complete binary trees beside a long-lived one. */
final class Twin {
  private static final int MIN_DEPTH = 4;
  private static final int MAX_DEPTH = 18;

  private record Tree(Tree left, Tree right) {}

  private static Tree build(int depth) {
    return depth == 0 ? new Tree(null, null) : new Tree(build(depth - 1), build(depth - 1));
  }

  private static long count(Tree tree) {
    return tree.left == null ? 1 : 1 + count(tree.left) + count(tree.right);
  }

  private static void churn(int trees, int depth) {
    long nodes = 0;
    for (int i = 0; i < trees; i++) nodes += count(build(depth));
    System.out.println(trees + " of depth " + depth + ": " + nodes);
  }

  public static void main(String[] arguments) {
    churn(1, MAX_DEPTH + 1);
    Tree longLived = build(MAX_DEPTH);
    for (int depth = MIN_DEPTH; depth <= MAX_DEPTH; depth += 2) churn(1 << (MAX_DEPTH - depth + MIN_DEPTH), depth);
    System.out.println("long-lived: " + count(longLived));
  }
}
