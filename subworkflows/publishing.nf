// What reaches the user other than by publishDir.

include { sheetText } from './prepare'

// Where a sample's bigWig outlasts the work folder, as seen from the results.
def lastingPath(track, outdir) {
    def path = track.path
    if (track.prepared) {
        return "coverage/${path.name}".toString()
    }
    return outdir.scheme == 'file' && path.scheme == 'file'
        ? outdir.toRealPath().relativize(path.parent.toRealPath().resolve(path.name)).toString()
        : path.toUriString()
}

// The model, which either of two processes may have written, and the files that must point out of the work folder.
def publishRest(igv, model, tracks, outdir) {
    outdir.mkdirs()
    outdir.resolve('model.json').bytes = model.bytes

    def paths = tracks.collect { track -> lastingPath(track, outdir) }
    def relinked = igv.getText('UTF-8').replaceAll(/(path|id)="sample(\d+)\/[^"]*"/) { _whole, attribute, number ->
        "${attribute}=\"${groovy.xml.XmlUtil.escapeXml(paths[number.toInteger() - 1])}\""
    }
    outdir.resolve('igv_session.xml').setText(relinked, 'UTF-8')

    if (tracks.any { track -> track.prepared }) {
        outdir.resolve('coverage').mkdirs()
        def cells = tracks.collect { track -> track.prepared ? track.path.name : track.path.toUriString() }
        outdir.resolve('coverage/samples.tsv').setText(sheetText(tracks, cells), 'UTF-8')
    }
}

def publishVersions(channels, outdir) {
    channels
        .inject { all, next -> all.mix(next) }
        .flatMap { version -> [version, "nextflow ${workflow.nextflow.version}".toString()] }
        .unique()
        .collectFile(name: 'versions.txt', storeDir: outdir.resolve('pipeline_info'), newLine: true, sort: true, cache: false)
}

// Nextflow shows a task's messages only if it fails, which would hide a warning that most reads were dropped.
// Each item ends with an output that lies in its task's folder, or one folder below.
def showWarnings(channels) {
    channels
        .inject { all, next -> all.mix(next) }
        .map { item -> [item].flatten().last() }
        .flatMap { path -> [path.parent, path.parent.parent].collect { folder -> folder.resolve('.command.err') } }
        .filter { messages -> messages.exists() }
        .flatMap { messages -> messages.readLines('UTF-8').findAll { line -> line.startsWith('warning: ') } }
        .unique()
        .subscribe { line -> log.warn(line - 'warning: ') }
}
