/** Allocation: each insertion copies a path of a search tree, while a few older versions stay alive. */
final class Twin {
  private static final int KEYS = 20000;
  private static final int INSERTIONS = 500000;
  private static final int VERSIONS = 16;

  private record Tree(long key, long value, Tree left, Tree right) {}

  private static Tree insert(Tree t, long key, long value) {
    if (t == null) return new Tree(key, value, null, null);
    if (key < t.key) return new Tree(t.key, t.value, insert(t.left, key, value), t.right);
    if (key > t.key) return new Tree(t.key, t.value, t.left, insert(t.right, key, value));
    return new Tree(key, value, t.left, t.right);
  }

  private static long digest(Tree t) {
    return t == null ? 0 : (digest(t.left) * 31 + t.value + digest(t.right)) % 1000003;
  }

  public static void main(String[] arguments) {
    Tree tree = null;
    Tree[] kept = new Tree[VERSIONS];
    long seed = 1;
    for (int i = 1; i <= INSERTIONS; i++) {
      seed = (seed * 1021 + 7) % 2097143;
      tree = insert(tree, seed % KEYS, i);
      if (i % 1000 == 0) kept[i / 1000 % VERSIONS] = tree;
    }
    for (Tree version : kept) System.out.println(digest(version));
  }
}
