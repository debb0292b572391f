package dev.widgeon.runtime.platform

import java.io.File
import java.io.IOException
import java.nio.ByteBuffer
import java.nio.channels.FileChannel
import java.nio.file.Files
import java.nio.file.NoSuchFileException
import java.nio.file.StandardCopyOption.ATOMIC_MOVE
import java.nio.file.StandardOpenOption.APPEND
import java.nio.file.StandardOpenOption.CREATE
import java.nio.file.StandardOpenOption.READ
import java.nio.file.StandardOpenOption.TRUNCATE_EXISTING
import java.nio.file.StandardOpenOption.WRITE

/** File operations that have reached the disk when they return. */
internal object Disk {
    const val DRAFT = ".draft"

    fun read(file: File): ByteArray? = try {
        if (file.exists()) Files.readAllBytes(file.toPath()) else null
    } catch (_: NoSuchFileException) {
        null
    }

    /** All or nothing. */
    fun write(file: File, bytes: ByteArray) {
        makeFolder(folderOf(file))
        val draft = File(file.path + DRAFT)
        try {
            writeAndSync(FileChannel.open(draft.toPath(), CREATE, WRITE, TRUNCATE_EXISTING), bytes)
            move(draft, file)
        } catch (failure: IOException) {
            draft.delete()
            throw failure
        }
    }

    /** Needs one sync where [write] needs two. It can be cut short, so a reader must be able to tell. */
    fun append(file: File, bytes: ByteArray) = writeAndSync(FileChannel.open(file.toPath(), APPEND), bytes)

    private fun writeAndSync(channel: FileChannel, bytes: ByteArray) = channel.use {
        val buffer = ByteBuffer.wrap(bytes)
        while (buffer.hasRemaining()) channel.write(buffer)
        channel.force(false)
    }

    fun move(from: File, to: File) {
        Files.move(from.toPath(), to.toPath(), ATOMIC_MOVE)
        sync(folderOf(to))
    }

    fun delete(file: File) {
        if (Files.deleteIfExists(file.toPath())) sync(folderOf(file))
    }

    private fun folderOf(file: File): File = checkNotNull(file.parentFile)

    private fun makeFolder(folder: File) {
        if (folder.isDirectory) return
        makeFolder(folderOf(folder))
        Files.createDirectory(folder.toPath())
        sync(folderOf(folder))
    }

    /** A rename lasts only once its folder is synced. Windows, where the simulator may run, cannot open a folder. */
    private fun sync(folder: File) {
        if (File.separatorChar == '/') FileChannel.open(folder.toPath(), READ).use { it.force(true) }
    }
}
