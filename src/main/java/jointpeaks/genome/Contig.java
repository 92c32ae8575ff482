package jointpeaks.genome;

/** A chromosome or scaffold. Its name is opaque text, and never becomes a file name. */
public record Contig(String name, int length) {
    public Interval whole() {
        return new Interval(name, 0, length);
    }
}
