// The results folder, which may hold the user's own files too. A list in it says which files the workflow wrote.
// The faults are returned, as Nextflow garbles an error that an included function raises inside an operator.

def listIn(outdir) {
    return outdir.resolve('pipeline_info/published.txt')
}

def publishedIn(outdir) {
    return listIn(outdir).exists() ? listIn(outdir).readLines('UTF-8') : []
}

def realPath(path) {
    return path.scheme == 'file' ? path.toRealPath() : path
}

def isSameFile(one, other) {
    return one.exists() && other.exists() && realPath(one) == realPath(other)
}

def isWritable(folder) {
    return folder.exists() ? folder.isDirectory() && folder.canWrite() : isWritable(folder.parent)
}

// Whether the results could not be written, or would replace one of the files that the parameters name.
def resultsFault(outdir, inputs) {
    if (outdir.scheme == 'file' && !isWritable(outdir)) {
        return "${outdir} cannot be written; give another --outdir"
    }
    def names = ['peaks.bed'] + ['peaks', 'calls', 'groups', 'means', 'gains', 'counts'].collect { table -> "${table}.tsv" }
    def lost = inputs.find { input -> names.any { name -> isSameFile(input, outdir.resolve(name)) } }
    return lost ? "${lost} is an input, and the results would replace it; rename it, or give another --outdir" : null
}

// Whether the coverage that is to be prepared would replace a sample's file, or any file of the user's own.
def coverageFault(outdir, sheet, samples) {
    def bigwigs = samples.findAll { sample -> sample.prepared }.collect { sample -> "coverage/${sample.meta.id}.bw".toString() }
    def sheets = bigwigs && !isSameFile(sheet, outdir.resolve('coverage/samples.tsv')) ? ['coverage/samples.tsv'] : []
    def inputs = samples.collect { sample -> realPath(sample.path) }.toSet()
    def published = publishedIn(outdir)
    def lost = (bigwigs + sheets).find { name ->
        outdir.resolve(name).exists() && (realPath(outdir.resolve(name)) in inputs || !(name in published))
    }
    return lost
        ? "${outdir.resolve(lost)} is an input or a file of your own, and prepared coverage would replace it; rename it, or give another --outdir"
        : null
}

// Writes a text, or copies a file. On a file system it appears whole or not at all.
def put(target, content) {
    def local = target.scheme == 'file'
    def partial = local ? target.resolveSibling(".${target.name}.partial") : target
    target.parent.mkdirs()
    if (content instanceof Path) {
        content.copyTo(partial)
    }
    else {
        partial.setText(content, 'UTF-8')
    }
    if (local) {
        java.nio.file.Files.move(partial, target, java.nio.file.StandardCopyOption.ATOMIC_MOVE)
    }
}

// Coverage is large, so a resumed run does not copy it again. A copy is told by its size and time, as by rsync.
def putLarge(target, source) {
    if (!target.exists() || target.size() != source.size() || target.lastModified() != source.lastModified()) {
        put(target, source)
        if (target.scheme == 'file') {
            target.setLastModified(source.lastModified())
        }
    }
}

// Replaces the earlier results with these files, given by name, and returns any fault. Like run, it keeps earlier coverage.
def replaceResults(outdir, contents) {
    def earlier = publishedIn(outdir)
    def outdated = (earlier - contents.keySet()).findAll { name -> name ==~ /samples\/[^\/]+\.narrowPeak/ }
    // These vouch for the other files, so they go first and come last.
    def vouchers = ['coverage/samples.tsv', 'report.html', 'summary.json'].findAll { name -> contents.containsKey(name) }
    def current = outdir
    try {
        (vouchers + outdated).each { name -> java.nio.file.Files.deleteIfExists(outdir.resolve(name)) }
        put(listIn(outdir), (earlier - outdated + contents.keySet()).toSet().sort().join('\n') + '\n')
        (contents.keySet().toList() - vouchers + vouchers).each { name ->
            current = outdir.resolve(name)
            name.endsWith('.bw') ? putLarge(current, contents[name]) : put(current, contents[name])
        }
        return null
    }
    catch (Exception failure) {
        return "cannot write ${current}: ${reason(failure)}; mend that, and run again with -resume"
    }
}

def reason(failure) {
    return failure.cause ? reason(failure.cause) : failure.toString()
}
