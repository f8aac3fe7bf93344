package slug

/** The small library that this manual describes. Replace it with your own. */
class Slug {
    static String of(String title, int maxWords = Integer.MAX_VALUE) {
        def words = title.toLowerCase().findAll(/[\p{L}\p{N}]+/)
        if (!words) {
            throw new IllegalArgumentException('A title needs a word.')
        }
        words.take(maxWords).join('-')
    }
}
