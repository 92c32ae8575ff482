// What reaches the user. Results are published together once every task has succeeded. With publishDir, a failed run
// would leave old and new files side by side, and publishing the folder `samples` would delete what else is in it.

include { isSameFile ; publishedIn ; replaceResults } from './outdir'
include { sheetText } from './prepare'

// Where a file that is not published stays, as seen from the results.
def pathFrom(outdir, path) {
    return outdir.scheme == 'file' && path.scheme == 'file'
        ? outdir.toRealPath().relativize(path.parent.toRealPath().resolve(path.name)).toString()
        : path.toUriString()
}

// The session names the bigWigs as they were staged, and must name them where they outlast the work folder.
def relinked(session, paths) {
    return session.getText('UTF-8').replaceAll(/path="sample(\d+)\/[^"]*"/) { _whole, number ->
        "path=\"${groovy.xml.XmlUtil.escapeXml(paths[number.toInteger() - 1])}\""
    }
}

// A sheet that stays true when the results are moved together with their coverage.
def coverageSheet(tracks, paths) {
    def cells = [tracks, paths].transpose().collect { track, path ->
        path.startsWith('coverage/') ? path - 'coverage/' : track.path.toUriString()
    }
    return sheetText(tracks, cells)
}

// The files come by their names in the results. The tracks are the samples, each with its bigWig. It returns any fault.
def publishResults(outdir, files, tracks, sheet) {
    outdir.mkdirs()
    def contents = files + tracks.findAll { track -> track.prepared }.collectEntries { track ->
        ["coverage/${track.path.name}".toString(), track.path]
    }
    def names = contents.collectEntries { name, path -> [path, name] }
    def paths = tracks.collect { track -> names.get(track.path) ?: pathFrom(outdir, track.path) }
    def texts = ['igv_session.xml': relinked(files['igv_session.xml'], paths)]

    def wantsSheet = tracks.any { track -> track.prepared } || 'coverage/samples.tsv' in publishedIn(outdir)
    if (wantsSheet && !isSameFile(sheet, outdir.resolve('coverage/samples.tsv'))) {
        texts['coverage/samples.tsv'] = coverageSheet(tracks, paths)
    }
    return replaceResults(outdir, contents + texts)
}

// From files to a map of them by their names in a folder of the results.
def named(folder, paths) {
    return paths.collectEntries { path -> [folder + path.name, path] }
}

def publishVersions(channels, outdir) {
    channels
        .inject { all, next -> all.mix(next) }
        .flatMap { version -> [version, "nextflow ${workflow.nextflow.version}".toString()] }
        .unique()
        .collectFile(name: 'versions.txt', storeDir: outdir.resolve('pipeline_info'), newLine: true, sort: true, cache: false)
}

// A sample that is taken for a control gets no peaks, so the user must see what the check of the sheet decided.
def showControls(checked) {
    checked
        .map { _meta, plain -> plain.resolveSibling('.command.err') }
        .filter { messages -> messages.exists() }
        .flatMap { messages -> messages.readLines('UTF-8') }
        .filter { line -> line.startsWith('Controls: ') || line.contains('looks like a control') }
        .subscribe { line -> log.info(line) }
}

// Nextflow shows a task's messages only if it fails, which would hide a warning that most reads were dropped.
// Each item ends with an output that lies in its task's folder, or one folder below. Options are respelled as parameters.
def showWarnings(channels) {
    channels
        .inject { all, next -> all.mix(next) }
        .map { item -> [item].flatten().last() }
        .flatMap { path -> [path.parent, path.parent.parent].collect { folder -> folder.resolve('.command.err') } }
        .filter { messages -> messages.exists() }
        .flatMap { messages -> messages.readLines('UTF-8').findAll { line -> line.startsWith('warning: ') } }
        .unique()
        .subscribe { line -> log.warn((line - 'warning: ').replaceAll(/--(min|drop|fragment)-/, '--$1_')) }
}
